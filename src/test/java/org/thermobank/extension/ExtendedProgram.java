package org.thermobank.extension;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import org.thermobank.Cli;
import org.thermobank.cli.Main;

/** A second copy of the program, with the folder src/test/resources/extension on its class path. */
final class ExtendedProgram extends URLClassLoader implements Cli.Program {
    static final ExtendedProgram INSTANCE = new ExtendedProgram();

    private ExtendedProgram() {
        super(new URL[] {ExtendedProgram.class.getResource("/extension/")}, ExtendedProgram.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("org.thermobank.")) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    public int run(Writer out, Writer err, String... args) {
        try {
            return (Integer) loadClass(Main.class.getName())
                    .getMethod("run", Writer.class, Writer.class, String[].class)
                    .invoke(null, out, err, args);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
