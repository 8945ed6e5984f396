/** Trees of files, wherever they are kept. Formats see files only through these. */
@Export
@Version("1.0.0")
@NullMarked
package dev.abapformats.api.files;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
