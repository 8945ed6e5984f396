/** Systems that a repository can be pushed to. */
@Export
@Version("1.0.0")
@NullMarked
package dev.abapformats.api.push;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
