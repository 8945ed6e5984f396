package dev.abapformats.adt.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.adt.files.Element;
import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.api.push.Receipt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One activation of some objects. A system answers 200 whatever it did, so its list of inactive objects is the verdict. */
final class Activation {
    private static final String PATH = "activation?method=activate&preauditRequested=";
    private static final Map<String, String> HEADERS =
            Map.of("Content-Type", "application/xml", "Accept", "application/xml");
    private static final Pattern LINE = Pattern.compile("[#;]start=(\\d{1,9})");

    private final Editing editing;
    private final Map<ObjectKey, List<InactiveList.Reference>> references;
    private final Map<ObjectKey, ObjectFiles> sent;
    private final Map<ObjectKey, List<Diagnostic>> messages = new HashMap<>();
    private boolean hasLearntOfParts;

    /**
     * Prepares it.
     *
     * @param references what to ask for, for each object
     * @param sent the files that were saved
     */
    Activation(
            Editing editing,
            Map<ObjectKey, List<InactiveList.Reference>> references,
            Map<ObjectKey, ObjectFiles> sent) {
        this.editing = editing;
        this.references = new LinkedHashMap<>(references);
        this.sent = sent;
    }

    /** A system makes parts of its own, which only its list tells of. So what that still names is asked for once more. */
    List<Receipt> run() {
        List<Receipt> receipts = attempt();
        boolean isClean = receipts.stream().noneMatch(Receipt::hasErrors);
        return isClean && hasLearntOfParts ? attempt() : receipts;
    }

    private List<Receipt> attempt() {
        Diagnostic failure = null;
        try {
            Optional<Node> answer =
                    post(references.values().stream().flatMap(List::stream).toList(), true);
            if (answer.isPresent() && answer.get().name().equals("inactiveObjects")) {
                answer = post(confirmed(InactiveList.of(answer.get())), false);
            }
            answer.ifPresent(node -> node.all("msg").forEach(this::note));
        } catch (Unavailable e) {
            failure = Stopped.explain(e);
        } catch (FormatException e) {
            failure = e.diagnostic();
        } catch (CancellationException e) {
            return receipts(_ -> Standing.UNKNOWN);
        }
        try {
            InactiveList inactive = InactiveList.fetch(editing.session().requests());
            for (ObjectKey key : references.keySet()) {
                learnOfParts(key, inactive);
                if (failure != null && !inactive.of(key).isEmpty()) {
                    add(key, failure);
                }
            }
            return receipts(key -> inactive.of(key).isEmpty() && !hasErrors(key) ? Standing.ACTIVE : Standing.INACTIVE);
        } catch (Unavailable | FormatException | CancellationException e) {
            return receipts(key -> hasErrors(key) ? Standing.INACTIVE : Standing.UNKNOWN);
        }
    }

    private void learnOfParts(ObjectKey key, InactiveList inactive) {
        List<InactiveList.Reference> known = new ArrayList<>(references.getOrDefault(key, List.of()));
        for (InactiveList.Entry entry : inactive.of(key)) {
            if (known.stream().noneMatch(entry.reference()::isSameAs)) {
                hasLearntOfParts = known.add(entry.reference());
            }
        }
        references.put(key, known);
    }

    private Optional<Node> post(List<InactiveList.Reference> wanted, boolean mayAsk) throws Unavailable {
        Element request = Element.root("adtcore:objectReferences", "adt/core");
        for (InactiveList.Reference reference : wanted) {
            Element element = request.add("objectReference").set("@uri", reference.uri());
            if (!reference.type().isEmpty()) {
                element.set("@type", reference.type());
            }
            element.set("@name", reference.name());
            if (!reference.parentUri().isEmpty()) {
                element.set("@parentUri", reference.parentUri());
            }
        }
        Bytes answer =
                editing.session().requests().change("POST", PATH + mayAsk, HEADERS, Bytes.utf8(request.document()));
        return answer.decode(UTF_8).isBlank() ? Optional.empty() : Optional.of(Session.parse(PATH, answer));
    }

    /** The system has activated nothing, and asks what is meant. Its list may have other work of the user too. */
    private List<InactiveList.Reference> confirmed(InactiveList offered) {
        List<InactiveList.Reference> confirmed = new ArrayList<>();
        references.forEach((key, own) -> {
            List<InactiveList.Reference> listed =
                    offered.of(key).stream().map(InactiveList.Entry::reference).toList();
            List<InactiveList.Reference> inContext = own.stream()
                    .filter(reference -> reference.uri().contains("?context="))
                    .toList();
            for (InactiveList.Reference reference :
                    Stream.of(inContext, listed, own).flatMap(List::stream).toList()) {
                if (confirmed.stream().noneMatch(reference::isSameAs)) {
                    confirmed.add(reference);
                }
            }
        });
        return confirmed;
    }

    /** The line is in the link. The attribute of that name is something else. */
    private void note(Node message) {
        boolean isError = message.text("@type").matches("[EAX]");
        if (!isError && !message.text("@type").equals("W")) {
            return;
        }
        String text = message.all("shortText/txt").stream()
                .map(line -> line.text("").strip())
                .collect(Collectors.joining(" "));
        String link = message.text("@href");
        String described = message.text("@objDescr");
        Function<String, Diagnostic> saying = words ->
                isError ? Diagnostic.error(Codes.ACTIVATION, words) : Diagnostic.warning(Codes.ACTIVATION, words);
        Resource resource = Resource.at(link)
                .filter(named -> references.containsKey(named.key()))
                .orElse(null);
        if (resource != null) {
            Matcher start = LINE.matcher(link);
            Resource.Document document = resource.documentAt(link);
            int line = start.find() ? lineAsSent(resource, document, Integer.parseInt(start.group(1))) : 0;
            add(resource.key(), saying.apply(text).in(document.file(), line));
            return;
        }
        List<String> words = List.of(described.toUpperCase(Locale.ROOT).split("[^\\w/$]+"));
        List<ObjectKey> named = references.keySet().stream()
                .filter(key -> words.contains(key.name()))
                .toList();
        if (named.size() == 1) {
            add(named.getFirst(), saying.apply(text));
        } else if (isError) {
            (named.isEmpty() ? references.keySet() : named)
                    .forEach(key -> add(key, saying.apply(described.isEmpty() ? text : described + ": " + text)));
        }
    }

    /** A system lays out the head of a function module anew, so its body is counted from the end. */
    private int lineAsSent(Resource resource, Resource.Document document, int line) {
        ObjectFiles files = sent.get(resource.key());
        Bytes own = files == null ? null : files.files().get(document.file());
        if (resource.kind() != Kind.FUNCTION || own == null) {
            return line;
        }
        try {
            int shift = editing.read(resource, document)
                    .map(shown -> linesIn(own) - linesIn(shown))
                    .orElse(0);
            return Math.max(1, line + shift);
        } catch (Unavailable e) {
            return line;
        }
    }

    private static int linesIn(Bytes source) {
        return (int) source.decode(UTF_8).stripTrailing().lines().count();
    }

    private void add(ObjectKey key, Diagnostic message) {
        messages.computeIfAbsent(key, _ -> new ArrayList<>()).add(message);
    }

    private boolean hasErrors(ObjectKey key) {
        return messages.getOrDefault(key, List.of()).stream().anyMatch(message -> message.severity() == Severity.ERROR);
    }

    private List<Receipt> receipts(Function<ObjectKey, Standing> standing) {
        return references.keySet().stream()
                .map(key -> new Receipt(key, standing.apply(key), messages.getOrDefault(key, List.of())))
                .toList();
    }
}
