/** How the commands and the bundle that writes their pages meet. It is no API for others. */
@Export
@Version("1.0.0")
@NullMarked
package dev.abapformats.commands.pages;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
