/** How the commands and the bundle that writes their pages meet. It is no API for others, and may change. */
@Export(attribute = "x-friends:=dev.abapformats.pages")
@Version("1.0.0")
@NullMarked
package dev.abapformats.commands.pages;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
