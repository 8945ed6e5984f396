package dev.abapformats.api.push;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A package of a system, for the time of one push and for one thread. The host decides what is sent and in which order.
 * Only {@link #save}, {@link #activate} and {@link #delete} change anything. They hold no lock when they return, and
 * never repeat a change without knowing that it failed. They throw a {@link FormatException} only before they have
 * changed anything, and only if no other object would fare better.
 */
@ConsumerType
public interface TargetSystem extends AutoCloseable {
    /** The package that the address names. It need not exist. */
    String rootPackage();

    /**
     * Reads the system. What it finds is what later calls expect to find.
     *
     * @param keys the objects to read, if the system has them
     * @param isWhole whether to read the other objects below the root package too, rather than only to list them
     * @throws FormatException if the system cannot be read at all
     */
    Snapshot fetch(Set<ObjectKey> keys, boolean isWhole, Monitor monitor);

    /**
     * The files that the system would hold for an object, in the format of a {@link Snapshot}.
     *
     * @param context the repository that the object comes from
     * @throws FormatException if it cannot be sent; with the code {@link Codes#UNSUPPORTED_TYPE} that is a loss
     */
    ObjectFiles filesOf(AbapObject object, FormatContext context);

    /**
     * Announces all changes, and asks whether they may be made. An error about an object refuses that object, and any
     * other error the whole push. A warning becomes part of the plan.
     */
    List<Diagnostic> check(List<ObjectFiles> toSave, List<ObjectKey> toDelete, Monitor monitor);

    /** Creates or changes an object, unless somebody has changed it since it was fetched. */
    Receipt save(ObjectFiles files, FormatContext context);

    /**
     * Activates saved objects together. One that stays inactive without an error of its own is offered again. Messages
     * name files and lines as {@link #filesOf} gave them.
     */
    List<Receipt> activate(List<ObjectKey> keys, FormatContext context);

    /** Deletes objects together, but none that somebody has changed since it was fetched. */
    List<Receipt> delete(List<ObjectKey> keys, FormatContext context);

    /** Logs off, also on an interrupted thread. */
    @Override
    void close();
}
