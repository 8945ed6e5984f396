package dev.abapformats.engine.carry;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.files.SafePaths;

/**
 * A file of no object that is a descriptor, or that converting back would not give byte for byte.
 *
 * @param path its path
 * @param isDescriptor whether it is one of the origin format's own files
 * @param sha256 the digest of the origin's file; empty if the origin has none
 * @param converted the digest of what converting back would put there; empty if nothing
 */
public record CarriedFile(String path, boolean isDescriptor, String sha256, String converted) {

    static CarriedFile parse(Struct line) {
        return new CarriedFile(
                SafePaths.require(line.text("file")),
                line.flag("descriptor"),
                line.text("sha256"),
                line.text("converted"));
    }

    Struct toJson() {
        return Struct.EMPTY
                .with("file", path)
                .with("descriptor", Flag.of(isDescriptor))
                .with("sha256", sha256)
                .with("converted", converted);
    }
}
