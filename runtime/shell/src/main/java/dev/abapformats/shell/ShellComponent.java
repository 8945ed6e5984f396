package dev.abapformats.shell;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.commands.shell.Shell;
import dev.abapformats.commands.shell.ShellHost;
import java.io.IOException;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Puts the shell together. */
@Component
public final class ShellComponent implements Shell {

    private final BundleContext context;

    /** Called by Declarative Services. */
    @Activate
    public ShellComponent(BundleContext context) {
        this.context = context;
    }

    @Override
    public int run(ShellHost host, Invocation invocation, boolean interactive) throws IOException {
        FelixBundles bundles = new FelixBundles(context);
        RunningCommands running = new RunningCommands();
        try (FrontEnd front = interactive
                        ? new TerminalFrontEnd(host, invocation.environment())
                        : new ScriptFrontEnd(invocation);
                PluginWatcher dropIn = new PluginWatcher(bundles, host, front::announce);
                AbapFunctions functions = new AbapFunctions(context, host, invocation, running);
                GogoSession session = new GogoSession(Gogo.start(bundles), front, host, running)) {
            dropIn.start();
            functions.start();
            host.refusals().forEach(front::announce);
            front.attach(session);
            while (!session.hasExited() && bundles.areRunning()) {
                Optional<String> line = front.next();
                if (line.isEmpty()) {
                    break;
                }
                dropIn.catchUp();
                session.execute(line.get());
            }
            return session.exitStatus().orElse(interactive ? Command.DONE : running.worstStatus());
        }
    }
}
