package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Element;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.api.push.Receipt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Deletes objects. A system answers 200 whatever it did, and refuses while a lock is held. */
final class Deletion {
    private static final String PATH = "deletion/delete";
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Type", "application/vnd.sap.adt.deletion.request.v1+xml",
            "Accept", "application/vnd.sap.adt.deletion.response.v1+xml");

    private Deletion() {}

    /** Deletes those of some objects that are as the plan found them, in one request, since they may use each other. */
    static List<Receipt> of(Editing editing, List<SystemObject> objects) {
        List<Receipt> receipts = new ArrayList<>();
        List<Resource> ready = new ArrayList<>();
        for (SystemObject object : objects) {
            try (StatefulSession.Lock lock = editing.lock(object.main(), false)) {
                editing.recording().under(lock);
                editing.requireSame(object.key(), object.latest(), editing.read(object.main()));
                ready.add(object.main());
            } catch (Unavailable e) {
                receipts.add(new Receipt(object.key(), Standing.UNTOUCHED, List.of(Stopped.explain(e))));
            } catch (Stopped e) {
                receipts.add(new Receipt(object.key(), Standing.UNTOUCHED, List.of(e.diagnostic())));
            }
        }
        try {
            Map<Resource, Diagnostic> refusals = ready.isEmpty() ? Map.of() : send(editing, ready);
            for (Resource object : ready) {
                Diagnostic refusal = refusals.get(object);
                receipts.add(
                        refusal == null
                                ? new Receipt(object.key(), Standing.DELETED, List.of())
                                : new Receipt(object.key(), Standing.UNTOUCHED, List.of(refusal)));
            }
        } catch (Unavailable e) {
            Standing standing = e.isRefusal() ? Standing.UNTOUCHED : Standing.UNKNOWN;
            ready.forEach(object -> receipts.add(new Receipt(object.key(), standing, List.of(Stopped.explain(e)))));
        } catch (FormatException | CancellationException e) {
            Diagnostic why = Diagnostic.error(Codes.REJECTED, "The deletion got no answer.");
            ready.forEach(object -> receipts.add(new Receipt(object.key(), Standing.UNKNOWN, List.of(why))));
        }
        return receipts;
    }

    /** Asks for a deletion, and gives the reason for each resource that stays. */
    static Map<Resource, Diagnostic> send(Editing editing, List<Resource> resources) throws Unavailable {
        Element request = Element.root("del:deletionRequest", "adt/deletion");
        for (Resource resource : resources) {
            request.add("object")
                    .set("@adtcore:uri", resource.uri())
                    .set("transportNumber", editing.recording().of(resource.key()));
        }
        Bytes answer = editing.session().requests().change("POST", PATH, HEADERS, Bytes.utf8(request.document()));
        Map<Resource, Node> results = new HashMap<>();
        Session.parse(PATH, answer)
                .all("object")
                .forEach(result -> Resource.at(result.text("@uri")).ifPresent(named -> results.put(named, result)));
        Map<Resource, Diagnostic> refusals = new LinkedHashMap<>();
        for (Resource resource : resources) {
            Node result = results.get(resource);
            if (result == null || !result.text("@isDeleted").equals("true")) {
                String why = result == null ? "" : result.text("message/text");
                refusals.put(
                        resource,
                        Diagnostic.error(
                                Codes.REJECTED, ("The system did not delete " + resource.name() + ". " + why).strip()));
            }
        }
        return refusals;
    }
}
