/** The rows of a table as an object of the model, whichever format holds them. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.toolkit.content;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
