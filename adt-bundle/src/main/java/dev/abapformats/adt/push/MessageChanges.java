package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Element;
import dev.abapformats.adt.files.Node;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The messages in which the new document of a message class differs from the system's. */
final class MessageChanges {
    private final Map<String, Element> changed = new TreeMap<>();

    /** Compares the two, and adds the messages that are gone to the new one as deleted. */
    MessageChanges(Node present, Element document) {
        Map<String, String> texts = new TreeMap<>();
        present.all("messages").forEach(message -> texts.put(message.text("@msgno"), message.text("@msgtext")));
        for (Element message : document.all("messages")) {
            String number = message.find("@msgno").orElse("");
            if (!message.find("@msgtext").orElse("").equals(texts.remove(number))) {
                changed.put(number, message);
            }
        }
        document.goToEnd();
        texts.forEach((number, text) -> changed.put(
                number, document.add("deletedmessages").set("@msgno", number).set("@msgtext", text)));
    }

    Set<String> numbers() {
        return changed.keySet();
    }

    /** Puts the handle of a message's lock into the document. */
    void sign(String number, String handle) {
        Objects.requireNonNull(changed.get(number)).set("@lockhandle", handle);
    }
}
