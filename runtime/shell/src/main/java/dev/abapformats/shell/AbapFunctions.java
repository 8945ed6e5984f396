package dev.abapformats.shell;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.commands.shell.ShellHost;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceRegistration;

/** Offers each command to Gogo as {@code abap:NAME}. */
final class AbapFunctions implements ServiceListener, AutoCloseable {

    static final String SCOPE = "abap";

    private final BundleContext context;
    private final ShellHost host;
    private final Invocation shell;
    private final RunningCommands running;
    private final Map<String, ServiceRegistration<?>> published = new HashMap<>();

    AbapFunctions(BundleContext context, ShellHost host, Invocation shell, RunningCommands running) {
        this.context = context;
        this.host = host;
        this.shell = shell;
        this.running = running;
    }

    void start() {
        try {
            context.addServiceListener(this, "(" + Constants.OBJECTCLASS + "=" + Command.class.getName() + ")");
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        publish();
    }

    @Override
    public void serviceChanged(ServiceEvent event) {
        publish();
    }

    @Override
    public void close() {
        if (new FelixBundles(context).areRunning()) {
            context.removeServiceListener(this);
        }
    }

    private synchronized void publish() {
        Set<String> names = new HashSet<>(host.commands().keySet());
        names.add("help");
        for (String name : List.copyOf(published.keySet())) {
            if (!names.remove(name)) {
                Objects.requireNonNull(published.remove(name)).unregister();
            }
        }
        for (String name : names) {
            Function function = (session, arguments) -> call(name, session, arguments);
            published.put(name, Gogo.publish(context, SCOPE, function, name));
        }
    }

    private @Nullable Object call(String name, CommandSession session, List<Object> arguments) {
        List<String> words = new ArrayList<>(List.of(name));
        arguments.forEach(argument -> addWords(argument, words));
        Process process = Process.Utils.current();
        // What is not redirected goes past Gogo, whose channels close for good when a writer is interrupted.
        boolean directOut = process.isTty(1);
        boolean directErr = process.isTty(2);
        Invocation invocation = new Invocation(
                words,
                shell.environment().withDirectory(session.currentDir()),
                process.in(),
                directOut ? shell.out() : process.out(),
                directErr ? shell.err() : process.err(),
                process.isTty(0) && shell.inIsTerminal(),
                directOut && shell.outIsTerminal(),
                directErr && shell.errIsTerminal());
        process.error(running.run(() -> host.run(invocation)));
        if (words.equals(List.of("help"))) {
            invocation.out().print("""

                    In this shell, type COMMAND or abap:COMMAND. There are also:
                      cd, pwd, ls, cat, echo, grep, sleep, ...  with |, >, && and ||
                      lb, start, stop, headers, scr:list, ...   Felix's own; felix:help lists them
                      exit [STATUS]
                    Put a word with $, #, brackets or * in single quotes: --package '$TMP'.
                    """);
            invocation.out().flush();
        }
        return null;
    }

    /** A pattern that matches files arrives as a list. */
    private static void addWords(@Nullable Object argument, List<String> words) {
        if (argument == null) {
            throw new IllegalArgumentException(
                    "An argument is a variable that is not set. If the $ is part of the word, use single quotes: '$TMP'.");
        }
        if (argument instanceof Collection<?> many) {
            many.forEach(one -> addWords(one, words));
        } else {
            words.add(argument.toString());
        }
    }
}
