/** How the vocabulary's types are stored in SAP's tables, for formats that are made of table rows. */
@Export
@Version("1.1.0")
@NullMarked
package dev.abapformats.toolkit.dictionary;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
