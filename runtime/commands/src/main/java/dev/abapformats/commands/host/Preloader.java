package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.Xml;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.List;
import java.util.Set;

/** Loads, on a second processor, the parsers that a command is about to need, while the first loads the plug-ins. */
final class Preloader extends Thread {

    private static final Set<String> READING = Set.of("convert", "diff", "validate", "normalize", "show");

    private final PicocliCommand command;

    private Preloader(PicocliCommand command) {
        super("head start");
        this.command = command;
        setDaemon(true);
    }

    static void give(List<Command> builtIns, String name) {
        for (Command command : builtIns) {
            if (command instanceof PicocliCommand ours && ours.name().equals(name)) {
                new Preloader(ours).start();
            }
        }
    }

    @Override
    public void run() {
        try {
            command.prepare();
            if (READING.contains(command.name())) {
                Xml.parse("", "<a b=\"c\">d</a>");
                Vocabulary.of("CLAS");
                Json.parse("", "{\"a\": [1]}");
            }
        } catch (RuntimeException | LinkageError e) {
            // The command has ended first, or is about to meet the same fault and report it.
        }
    }
}
