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
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** What the launcher calls with the process's arguments. Its service type is one that the class path knows. */
@Component(service = ToIntFunction.class, property = "abapformats.main=true")
public final class CommandLineComponent implements ToIntFunction<String[]>, Services {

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
        StandardStreams streams = new StandardStreams();
        return streams.finish(dispatcher.run(streams.invocation(List.of(arguments), environment)));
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
    public Dispatcher dispatcher() {
        return dispatcher;
    }

    @Override
    public Optional<Path> home() {
        return Optional.ofNullable(context.getProperty("abapformats.home")).map(Path::of);
    }

    private <T> T service(Class<T> type) {
        ServiceReference<T> reference = context.getServiceReference(type);
        T service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new CommandException(
                    "The service " + type.getSimpleName() + " is not there. Its bundle is stopped or missing.");
        }
        return service;
    }
}
