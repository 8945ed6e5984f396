package dev.abapformats.toolkit.types.authorization;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.stream.Stream;

/** What an IAM app's columns leave open, above all what it was generated for. */
public final class Sia6Tables implements Binding {
    private static final String APP = "APS_IAM_W_APP";

    /** Older releases do not store an app's inbound service. The app is named or described after it. */
    @Override
    public void read(Reading reading) {
        Row app = reading.tables().first(APP);
        if (app.is("APP_TYPE", "IBS") && !app.has("EXT_OBJECT_ID")) {
            String text = reading.tables().first("APS_IAM_W_APPT").get("TEXT");
            Stream.of(reading.name().replaceFirst("_IBS$", ""), text + "_0001_G4BA", text + "_IWSG")
                    .filter(name -> !name.isBlank()
                            && reading.context()
                                    .find(new ObjectKey("SCO2", name))
                                    .isPresent())
                    .findFirst()
                    .ifPresent(name -> reading.properties().set("generatedFor", name));
        }
    }

    @Override
    public void write(Writing writing) {
        Row app = writing.tables().first(APP);
        app.set("REL_FOR_CUST_CAT_EXT", app.is("APP_TYPE", "SAJC"));
    }
}
