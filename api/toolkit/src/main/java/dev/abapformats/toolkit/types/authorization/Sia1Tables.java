package dev.abapformats.toolkit.types.authorization;

import dev.abapformats.api.model.Text;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Writing;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Pattern;

/** Tells a business catalog's generated role from one with content. */
public final class Sia1Tables implements Binding {
    private static final String TABLE = "APS_IAM_W_BU_CAB";

    /** The lines that every download of a role has. They hold its name, owner, language and date. */
    private static final Pattern FRAME = Pattern.compile("(DATE|RELEASE|LOADED_AGRS|AGR_DEFINE|AGR_FLAGS|AGR_LSD) .*");

    @Override
    public void read(Reading reading) {
        String role = reading.tables().first(TABLE).get("BLOB_CONTENT");
        if (!role.isEmpty() && isOnlyFrame(role)) {
            reading.properties().set("role", new Text("")).set("generatedRole", role);
        }
    }

    @Override
    public void write(Writing writing) {
        String role = writing.properties().text("generatedRole");
        if (!role.isEmpty() && writing.tables().rows(TABLE).isEmpty()) {
            writing.tables().add(TABLE).set("BU_CATALOG_ID", writing.name()).set("BLOB_CONTENT", role);
        }
    }

    private static boolean isOnlyFrame(String role) {
        try {
            return new String(Base64.getDecoder().decode(role), StandardCharsets.UTF_8)
                    .lines()
                    .allMatch(FRAME.asMatchPredicate());
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }
}
