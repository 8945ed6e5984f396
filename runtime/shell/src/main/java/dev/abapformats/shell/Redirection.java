package dev.abapformats.shell;

import java.util.ArrayList;
import java.util.List;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;

/**
 * Makes {@code lb > file} fill the file. Felix's commands return their text, and Gogo prints that into a pipe but not
 * into a file. So for one statement, variables of their names stand in for them and print it.
 */
final class Redirection {

    private final CommandSession session;
    private final List<String> variables = new ArrayList<>();

    Redirection(CommandSession session) {
        this.session = session;
    }

    void begin(String statement) {
        if (!statement.contains(">")) {
            return;
        }
        for (String name : List.copyOf(Shell.getCommands(session))) {
            if (name.startsWith("felix:") || name.startsWith("scr:")) {
                String word = name.substring(name.indexOf(':') + 1);
                standIn(name, session.get(name));
                if (session.get(word) == null) {
                    standIn(word, session.get("*:" + word));
                }
            }
        }
    }

    void end() {
        variables.forEach(name -> session.put(name, null));
    }

    private void standIn(String name, Object command) {
        if (command instanceof Function function) {
            variables.add(name);
            session.put(name, (Function) (current, arguments) -> {
                Object result = function.execute(current, arguments);
                Process process = Process.Utils.current();
                if (result == null || process.isTty(1)) {
                    return result;
                }
                process.out().print(GogoSession.text(current, result));
                return null;
            });
        }
    }
}
