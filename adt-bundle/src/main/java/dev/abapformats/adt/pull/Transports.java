package dev.abapformats.adt.pull;

import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.model.ObjectKey;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the objects of a transport request or task. An entry for a part stands for its whole object. */
final class Transports {
    private static final String ACCEPT = "application/vnd.sap.adt.transportorganizer.v1+xml";
    private static final int CLASS_NAME = 30;

    /** The parts that are named like their object. */
    private static final Map<String, String> OWNERS = owners(
            "CLAS CLSD CPUB CPRO CPRI",
            "INTF INTD",
            "FUGR FUGT",
            "TABL TABD TABT",
            "DOMA DOMD",
            "DTEL DTED",
            "TTYP TTYD",
            "MSAG MSAD",
            "ENQU ENQD",
            "VIEW VIED",
            "SHLP SHLD",
            "TYPE TYPD");

    private static final Pattern CLASS_PROGRAM = Pattern.compile("(.{30})([CI])[A-Z0-9]{1,4}");
    private static final Pattern GROUP_PROGRAM = Pattern.compile("(/\\w+/)?(?:SAPL(.+)|L(.+)...)");

    private final Session session;
    private final Consumer<String> unplaced;

    /** @param unplaced is given each entry whose object is not known */
    Transports(Session session, Consumer<String> unplaced) {
        this.session = session;
        this.unplaced = unplaced;
    }

    /** The objects, each with the type that ADT has for it, if the request tells. */
    Map<ObjectKey, String> objectsOf(String number) throws Unavailable {
        String path = "cts/transportrequests/" + Names.escape(number);
        Node root = Session.parse(path, session.get(path, ACCEPT));
        List<Node> holders = root.descendants("task").stream()
                .filter(task -> task.text("@number").equals(number))
                .toList();
        Map<ObjectKey, String> objects = new TreeMap<>();
        Set<List<String>> seen = new HashSet<>();
        for (Node entry : (holders.isEmpty() ? root : holders.get(0)).descendants("abap_object")) {
            String id = entry.text("@pgmid");
            String type = entry.text("@type");
            String name = entry.text("@name");
            if (id.equals("CORR")
                    || id.equals("*")
                    || type.isBlank()
                    || name.isBlank()
                    || !seen.add(List.of(id, type, name))) {
                continue;
            }
            String adtType = entry.text("@wbtype");
            Optional<ObjectKey> key =
                    id.equals("R3TR") ? Optional.of(new ObjectKey(type, name)) : ownerOf(type, name, adtType);
            key.ifPresentOrElse(
                    found -> objects.putIfAbsent(found, id.equals("R3TR") ? adtType : ""),
                    () -> unplaced.accept(id + " " + type + " " + name));
        }
        return objects;
    }

    private Optional<ObjectKey> ownerOf(String type, String name, String adtType) {
        return switch (type) {
            case "METH", "CINC" ->
                key(
                        "CLAS",
                        name.substring(0, Math.min(CLASS_NAME, name.length())).split("[ =]", 2)[0]);
            case "MESS" -> key("MSAG", name.replaceFirst("\\w{3}$", ""));
            case "INDX", "XINX" -> key("TABL", name.split(" ", 2)[0]);
            case "REPS", "REPT", "REPO", "CUAD" -> ownerOfProgram(name, adtType);
            case "DYNP" -> ownerOfProgram(name.replaceFirst("\\s*\\d{4}$", ""), adtType);
            case "FUNC" -> groupOf(name);
            default -> Optional.ofNullable(OWNERS.get(type)).flatMap(owner -> key(owner, name));
        };
    }

    private static Optional<ObjectKey> ownerOfProgram(String name, String adtType) {
        Matcher inClass = CLASS_PROGRAM.matcher(name);
        if (inClass.matches() && (name.contains("=") || adtType.startsWith("CLAS"))) {
            return key(
                    inClass.group(2).equals("C") ? "CLAS" : "INTF",
                    inClass.group(1).replace("=", ""));
        }
        Matcher inGroup = GROUP_PROGRAM.matcher(name);
        // In a namespace, any program may start with L.
        if (inGroup.matches() && (inGroup.group(1) == null || inGroup.group(2) != null || adtType.startsWith("FUGR"))) {
            return key(
                    "FUGR",
                    Objects.requireNonNullElse(inGroup.group(1), "")
                            + Objects.requireNonNullElse(inGroup.group(2), inGroup.group(3)));
        }
        return key("PROG", name);
    }

    /** Only the system knows a module's group. */
    private Optional<ObjectKey> groupOf(String function) {
        String path =
                "repository/informationsystem/search?operation=quickSearch&objectType=FUGR%2FFF&maxResults=10&query="
                        + Names.escape(function);
        try {
            return Session.parse(path, session.get(path, "application/xml")).all("objectReference").stream()
                    .filter(found -> found.text("@name").equalsIgnoreCase(function))
                    .flatMap(found -> Pattern.compile("/groups/([^/]+)/fmodules/")
                            .matcher(found.text("@uri"))
                            .results())
                    .findFirst()
                    .flatMap(match -> key("FUGR", Names.decode(match.group(1))));
        } catch (Unavailable reportedAsUnplaced) {
            return Optional.empty();
        }
    }

    private static Optional<ObjectKey> key(String type, String name) {
        return name.isBlank() ? Optional.empty() : Optional.of(new ObjectKey(type, name.strip()));
    }

    private static Map<String, String> owners(String... lines) {
        Map<String, String> owners = new HashMap<>();
        for (String line : lines) {
            List<String> words = List.of(line.split(" "));
            words.subList(1, words.size()).forEach(part -> owners.put(part, words.get(0)));
        }
        return owners;
    }
}
