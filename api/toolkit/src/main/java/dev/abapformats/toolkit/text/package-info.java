/** From bytes to text and trees, the same way for every format. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.toolkit.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
