package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.operations.Environment;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.pages.Pages;
import dev.abapformats.commands.plugins.CommandTable;
import dev.abapformats.commands.plugins.Libraries;
import dev.abapformats.commands.plugins.PluginFolders;
import dev.abapformats.commands.plugins.Plugins;
import dev.abapformats.commands.shell.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * What the launcher calls: with the process's arguments, or once for a function that runs the commands of the resident's
 * clients. The service types are ones that the class path knows.
 */
@Component(
        service = {ToIntFunction.class, Supplier.class},
        property = "abapformats.main=true")
public final class CommandLineComponent
        implements ToIntFunction<String[]>, Supplier<Function<Map<String, Object>, Integer>>, Services {

    private final BundleContext context;
    private final List<Command> builtIns;
    private final Libraries libraries;

    private final Plugins plugins;
    private final Dispatcher dispatcher;
    private final Environment environment = Environment.ofThisProcess();

    /** Called by Declarative Services. */
    @Activate
    public CommandLineComponent(BundleContext context) {
        this.context = context;
        builtIns = BuiltIns.using(this);
        libraries = new Libraries(context);
        CommandTable commands = new CommandTable(context, builtIns);
        plugins = new Plugins(context, PluginFolders.of(context, environment), libraries, commands, this::registry);
        dispatcher = new Dispatcher(
                commands::byName, context.getBundle().getVersion().toString());
    }

    @Override
    public int applyAsInt(String[] arguments) {
        String name = arguments.length == 0 ? "" : arguments[0];
        Preloader.give(builtIns, name);
        if (name.equals(BuiltIns.SHELL.word())) {
            // The shell loads the plug-ins itself, once it watches their folders.
            libraries.install();
        } else {
            libraries.installFor(List.of(arguments));
            plugins.loadAll();
        }
        return run(List.of(arguments), environment, StandardStreams.ofThisProcess());
    }

    @Override
    public Function<Map<String, Object>, Integer> get() {
        plugins.loadAll();
        return parts -> {
            RelayedCall call = new RelayedCall(parts);
            libraries.installFor(call.arguments());
            return run(call.arguments(), call.environment(), call.streams());
        };
    }

    private int run(List<String> arguments, Environment caller, StandardStreams streams) {
        return streams.finish(dispatcher.run(streams.invocation(arguments, caller)));
    }

    @Override
    public Operations operations() {
        return service(Operations.class);
    }

    @Override
    public FormatRegistry registry() {
        return service(FormatRegistry.class);
    }

    @Override
    public Pages pages() {
        libraries.startPages();
        return service(Pages.class);
    }

    @Override
    public Plugins plugins() {
        return plugins;
    }

    @Override
    public Shell shell() {
        return service(Shell.class);
    }

    @Override
    @SuppressWarnings("unchecked") // The property stands for the type arguments.
    public Function<String, List<Map<String, String>>> residents() {
        return service(Function.class, "(abapformats.residents=true)");
    }

    @Override
    public Dispatcher dispatcher() {
        return dispatcher;
    }

    @Override
    public Optional<Path> home() {
        return Optional.ofNullable(context.getProperty("abapformats.home")).map(Path::of);
    }

    private <T> T service(Class<T> type) {
        return service(type, context.getServiceReference(type));
    }

    private <T> T service(Class<T> type, String filter) {
        try {
            return service(
                    type,
                    context.getServiceReferences(type, filter).stream()
                            .findFirst()
                            .orElse(null));
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private <T> T service(Class<T> type, @Nullable ServiceReference<T> reference) {
        T service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new CommandException(
                    "The service " + type.getSimpleName() + " is not there. Its bundle is stopped or missing.");
        }
        return service;
    }
}
