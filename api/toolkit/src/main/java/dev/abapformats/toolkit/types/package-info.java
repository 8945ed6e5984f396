/** The object types of the model: which there are, and how the declarations of each are found. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.toolkit.types;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
