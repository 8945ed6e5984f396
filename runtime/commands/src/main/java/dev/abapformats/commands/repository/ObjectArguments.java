package dev.abapformats.commands.repository;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.commands.console.CommandException;

/** The two arguments that name one object. */
final class ObjectArguments {
    private ObjectArguments() {}

    /** Also takes {@code TYPE:NAME} as the first alone, which is how a selection spells an object. */
    static ObjectKey keyOf(String type, String name) {
        String[] words = name.isEmpty() ? type.split(":", 2) : new String[] {type, name};
        if (words.length < 2 || words[0].isBlank() || words[1].isBlank()) {
            throw new CommandException("Give the object's type and its name, such as CLAS ZCL_DEMO.");
        }
        return new ObjectKey(words[0].strip(), words[1].strip());
    }
}
