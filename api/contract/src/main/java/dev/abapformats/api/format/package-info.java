/** What a format implements. Start at {@link dev.abapformats.api.format.FormatPlugin}. */
@Export
@Version("1.2.0")
@NullMarked
package dev.abapformats.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
