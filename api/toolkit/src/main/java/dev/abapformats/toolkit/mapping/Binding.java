package dev.abapformats.toolkit.mapping;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Ties some properties to some rows, in both directions. A binding need not note what it leaves unread: a format finds
 * that by writing the object back and comparing.
 */
@ConsumerType
public interface Binding {
    /** Sets properties from rows. */
    void read(Reading reading);

    /** Adds rows for properties. */
    void write(Writing writing);
}
