/** Reads from an SAP system over a connection that someone else supplies, such as an Eclipse plug-in. */
@Export
@Version("1.0.0")
@NullMarked
package dev.abapformats.adt.connection;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
