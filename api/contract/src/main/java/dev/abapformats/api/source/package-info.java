/** Sources that are no files, such as a live system, and formats that show only part of an application. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.api.source;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
