package dev.abapformats.adt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.adt.TestSystem.Answer;
import dev.abapformats.adt.Workbench.Item;
import java.net.URLDecoder;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/**
 * The stand-in's activation. It knows no ABAP: a line with {@link #FAULT} is an error, and so is the name of a type that
 * is neither active nor in the request. One error cancels the request.
 */
final class Activator {
    static final String FAULT = "does_not_compile";

    private static final Pattern WORD = Pattern.compile("[\\w/]+");
    private static final Pattern NO_CODE = Pattern.compile("^\\*.*|\".*|//.*|'[^']*'|`[^`]*`");
    private static final String TYPES = "DOMA/DD|DTEL/DE|TABL/D[TS]|TTYP/DA|CLAS/OC|INTF/OI|DDLS/DF";

    private final Workbench workbench;

    /** The names of types that are yet to come, and that nothing can use before. */
    final Set<String> expected = new HashSet<>();

    /** How many requests had an error. */
    int failures;

    Activator(Workbench workbench) {
        this.workbench = workbench;
    }

    Answer activate(Element request, boolean mayAsk, String user, Consumer<Item> requireUnlocked) {
        Set<Item> items = new LinkedHashSet<>();
        Set<Item> inContext = new HashSet<>();
        for (Element reference : Dom.all(request, "objectReference")) {
            String uri = Dom.core(reference, "uri").replace(TestSystem.BASE, "").toLowerCase(Locale.ROOT);
            Item item = workbench.items.get(uri.split("[?#]")[0]);
            Refused.unless(item != null, 404, "ResourceNotFound", "There is no " + uri + ".");
            requireUnlocked.accept(item);
            items.add(item);
            if (workbench.items.containsKey(URLDecoder.decode(uri.replaceFirst(".*\\?context=|.*", ""), UTF_8)
                    .replace(TestSystem.BASE, ""))) {
                inContext.add(item);
            }
        }
        if (mayAsk && items.stream().anyMatch(item -> item.sort.is("FUGR/F") && !item.request.isEmpty())) {
            return inactive(user);
        }
        items.removeIf(item -> item.inactive.isEmpty());
        Set<String> missing = new HashSet<>(expected);
        workbench.items.values().stream().filter(item -> item.sort.is(TYPES)).forEach(item -> missing.add(item.name));
        workbench.items.values().stream()
                .filter(item -> item.sort.is(TYPES) && (!item.active.isEmpty() || items.contains(item)))
                .forEach(item -> missing.remove(item.name));
        StringBuilder messages = new StringBuilder();
        for (Item item : items) {
            if (item.sort.is("PROG/I")
                    && !inContext.contains(item)
                    && items.stream().noneMatch(any -> any.sort.is("PROG/P"))) {
                messages.append(error(item, "", "The include has no main program."));
            }
            check(item, missing, messages);
        }
        if (messages.isEmpty()) {
            items.forEach(Item::activate);
        } else {
            failures++;
        }
        return Answer.of("application/xml", """
                <chkl:messages xmlns:chkl="http://www.sap.com/abapxml/checklist">\
                <chkl:properties checkExecuted="true" activationExecuted="%s"/>%s</chkl:messages>""".formatted(!items.isEmpty(), messages));
    }

    /** All of a user's inactive objects, behind an entry for a request. */
    Answer inactive(String user) {
        return Answer.of(
                "application/vnd.sap.adt.inactivectsobjects.v1+xml",
                workbench.items.values().stream()
                        .filter(item -> !item.inactive.isEmpty() && item.savedBy.equals(user))
                        .map(item -> """
                                <ioc:entry><ioc:object ioc:user="%s" ioc:deleted="false"><ioc:ref adtcore:uri="%s" adtcore:type="%s" \
                                adtcore:name="%s"%s/></ioc:object><ioc:transport/></ioc:entry>""".formatted(
                                        user,
                                        TestSystem.BASE + item.path,
                                        item.sort.type(),
                                        item.name,
                                        item.owner == item
                                                ? ""
                                                : " adtcore:parentUri=\"" + TestSystem.BASE + item.owner.path + "\""))
                        .collect(Collectors.joining(
                                "",
                                "<ioc:inactiveObjects xmlns:ioc=\"http://www.sap.com/abapxml/inactiveCtsObjects\" xmlns:adtcore=\""
                                        + Dom.CORE + "\"><ioc:entry><ioc:object/><ioc:transport/></ioc:entry>",
                                "</ioc:inactiveObjects>")));
    }

    private static void check(Item item, Set<String> missing, StringBuilder messages) {
        if (item.sort.is("DOMA/DD|DTEL/DE|TTYP/DA")) {
            Element root = Dom.parse(item.latest(""));
            if (Dom.text(root, item.sort.is("DOMA/DD") ? "datatype" : "typeKind")
                    .isEmpty()) {
                messages.append(error(item, "", "The data type is missing."));
            } else if (missing.contains(Dom.text(root, "typeName"))) {
                messages.append(error(item, "", Dom.text(root, "typeName") + " is not active."));
            }
        }
        item.inactive.forEach((document, text) -> {
            List<String> lines = document.isEmpty() || item.sort.is("PROG/PX")
                    ? List.of()
                    : text.lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                String place = TestSystem.BASE + item.path + document + "#start=" + (i + 1) + ",2";
                WORD.matcher(NO_CODE.matcher(lines.get(i)).replaceAll(" "))
                        .results()
                        .map(word -> word.group().toUpperCase(Locale.ROOT))
                        .filter(word -> missing.contains(word) || word.equalsIgnoreCase(FAULT))
                        .findFirst()
                        .ifPresent(word -> messages.append(error(item, place, "\"" + word + "\" is unknown.")));
            }
        });
    }

    private static String error(Item item, String link, String text) {
        return "<msg objDescr=\"Object %s\" type=\"E\" line=\"1\" href=\"%s\"><shortText><txt>%s</txt></shortText></msg>"
                .formatted(item.name, link, Dom.escape(text));
    }
}
