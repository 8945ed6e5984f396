package dev.abapformats.engine.push;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Push;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a plan has for one object.
 *
 * @param before the system's active version
 * @param delivery what is to be saved
 * @param difference what that, or a deletion, changes
 */
record Step(
        ObjectKey key,
        Push.Action action,
        Optional<AbapObject> before,
        Optional<Delivery> delivery,
        Optional<ObjectDiff> difference,
        List<Diagnostic> diagnostics) {

    /** The files for the system, and the object that they hold. */
    record Delivery(ObjectFiles files, AbapObject object) {}

    /** A step that leaves the system's version as it is. */
    static Step idle(ObjectKey key, Push.Action action, List<Diagnostic> diagnostics) {
        return new Step(key, action, Optional.empty(), Optional.empty(), Optional.empty(), diagnostics);
    }

    /** Whether an active version is all that creating the object leaves. A message class is active before it is filled. */
    static boolean isShell(AbapObject active) {
        return active.key().type().equals("MSAG")
                && active.properties().list("messages").isEmpty();
    }

    /** This step, taken back. */
    Step refused(List<Diagnostic> reasons) {
        return idle(
                key,
                Push.Action.REFUSE,
                Stream.concat(diagnostics.stream(), reasons.stream()).toList());
    }
}
