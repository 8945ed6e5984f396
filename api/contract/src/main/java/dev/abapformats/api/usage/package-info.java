/** What the objects of a repository use, and what uses them. */
@Export
@Version("1.0.0")
@NullMarked
package dev.abapformats.api.usage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
