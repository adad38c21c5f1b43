package org.thermobank.job.opening;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Listener;
import org.thermobank.store.database.BankFile;

/** A new bank that the build has made. The runnable jar holds it, since copying it is much quicker than seeding. */
public final class Template {
    private static final String RESOURCE = "/org/thermobank/template.mv.db";

    private Template() {}

    /** Makes it at the path given, in place of any file there. */
    public static void main(String[] args) throws IOException {
        BankFile bank = new BankFile(Path.of(args[0]));
        Files.deleteIfExists(bank.file());
        Banks.open(bank, false, Listener.NONE, Seed.ofThisRelease().with(Library.ON), null)
                .close();
        bank.compact();
    }

    /** Returns where the program has it; null if it has none. */
    static @Nullable URL ofThisProgram() {
        return Template.class.getResource(RESOURCE);
    }
}
