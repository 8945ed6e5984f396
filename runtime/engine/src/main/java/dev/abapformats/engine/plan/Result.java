package dev.abapformats.engine.plan;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;

/** Something that is to happen to the target: to an object, or to a file that belongs to none. */
public sealed interface Result
        permits ObjectResult, Result.Stored, Result.Descriptor, Result.Copy, Result.Restored, Result.Removed {
    /** An object whose files, as far as the result lacks them, were written before and are in a tree. */
    record Stored(ObjectResult object, FileTree from) implements Result {}

    /** A file of the format's own. */
    record Descriptor(String path, Bytes content) implements Result {}

    /** A file of the source that belongs to no object. */
    record Copy(String path, FileTree from) implements Result {}

    /** A file out of a carry folder, which the report does not list as copied. */
    record Restored(String path, FileTree from) implements Result {}

    record Removed(String path) implements Result {}
}
