/** Two-way mappings between the model and table rows. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.toolkit.mapping;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
