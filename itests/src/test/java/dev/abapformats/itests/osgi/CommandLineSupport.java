package dev.abapformats.itests.osgi;

import static org.junit.Assert.assertEquals;

import dev.abapformats.api.command.Command;
import dev.abapformats.api.command.Invocation;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Target;
import dev.abapformats.commands.shell.Shell;
import dev.abapformats.commands.shell.ShellHost;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.TestBundle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.After;
import org.junit.Before;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;

/** Takes the shell's place, to run commands and to report changes in the plug-in folder as the shell does. */
public abstract class CommandLineSupport extends FrameworkSupport {

    protected ShellHost host;
    protected Path plugins;
    protected Path work;

    /** A command's status, and both of its streams. */
    protected record Said(int status, String text) {}

    @Before
    @SuppressWarnings("unchecked")
    public void standInForTheShell() throws IOException, InvalidSyntaxException {
        Shell standIn = (given, invocation, interactive) -> {
            host = given;
            return Command.DONE;
        };
        ServiceRegistration<Shell> shell = context.registerService(Shell.class, standIn, null);
        Object main = context.getService(context.getServiceReferences((String) null, "(abapformats.main=true)")[0]);
        assertEquals(0, ((ToIntFunction<String[]>) main).applyAsInt(new String[] {"shell"}));
        shell.unregister();
        plugins = Files.createDirectories(host.folders().get(0));
        work = Files.createTempDirectory(plugins.getParent(), "work");
        emptyThePluginFolder();
    }

    @After
    public void emptyThePluginFolder() throws IOException {
        for (String name : Folders.names(plugins)) {
            Files.delete(plugins.resolve(name));
        }
        host.refreshAll();
    }

    protected Said run(String... arguments) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream both = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        int status = host.run(Invocation.of(List.of(arguments), work, both, both));
        return new Said(status, bytes.toString(StandardCharsets.UTF_8));
    }

    protected List<String> dropIn(TestBundle bundle, String filename) throws IOException {
        bundle.writeTo(plugins.resolve(filename));
        return host.refresh(filename);
    }

    protected List<String> delete(String filename) throws IOException {
        Files.delete(plugins.resolve(filename));
        return host.refresh(filename);
    }

    /** Writes an AFF repository {@code source} with the classes {@code ZCL_0}, {@code ZCL_1} and so on. */
    protected Path writeClasses(int count) throws IOException {
        List<AbapObject> classes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String source = "CLASS zcl_# DEFINITION PUBLIC.\nENDCLASS.\n\nCLASS zcl_# IMPLEMENTATION.\nENDCLASS.\n";
            classes.add(AbapObject.of(new ObjectKey("CLAS", "ZCL_" + i))
                    .withPackage("ZSAMPLE")
                    .withProperty("header.description", "Class " + i)
                    .withProperty("header.originalLanguage", "en")
                    .withSource(AbapObject.MAIN, source.replace("#", String.valueOf(i))));
        }
        service(Operations.class).write(classes, Target.folder("aff", work.resolve("source")));
        return work.resolve("source");
    }
}
