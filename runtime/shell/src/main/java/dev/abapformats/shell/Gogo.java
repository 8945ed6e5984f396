package dev.abapformats.shell;

import java.io.IOException;
import java.util.Hashtable;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/**
 * Sets up Gogo. Its JLine bundle is used as a library: started, it would run a loop of its own that prints prompts into
 * a pipe and has no exit status.
 */
final class Gogo {

    private Gogo() {}

    static CommandProcessor start(FelixBundles bundles) throws IOException {
        bundles.start("org.apache.felix.gogo.runtime");
        bundles.start("org.apache.felix.gogo.command");
        BundleContext context = bundles.context();
        CommandProcessor processor = context.getService(context.getServiceReference(CommandProcessor.class));
        context.registerService(
                Converter.class, new Converters(context.getBundle(0).getBundleContext()), null);
        publish(
                context,
                "gogo",
                new Posix(processor),
                "cat cd clear date echo grep head less ls pwd sleep sort tail wc");
        publish(context, "gogo", new Procedural(), "break continue each if not throw try until while");
        publish(context, "gogo", new Builtin(), "bg fg jobs set");
        Function start = (session, words) -> ((Function) session.get("felix:start"))
                .execute(session, words.stream().map(bundles::idOrWord).collect(Collectors.toList()));
        publish(context, "gogo", start, "start");
        return processor;
    }

    static ServiceRegistration<?> publish(BundleContext context, String scope, Object target, String functions) {
        Map<String, Object> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, functions.split(" "));
        @SuppressWarnings("JdkObsolete") // The framework takes a Dictionary.
        Hashtable<String, Object> dictionary = new Hashtable<>(properties);
        return context.registerService(Object.class.getName(), target, dictionary);
    }
}
