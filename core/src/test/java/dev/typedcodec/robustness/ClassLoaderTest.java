package dev.typedcodec.robustness;

import static dev.typedcodec.suite.Answers.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ClassLoaderTest {

    @Test
    void theStandardCodecsKeepNoDroppedLoaderAlive() throws Exception {
        WeakReference<ClassLoader> loader = useAndDrop();
        for (int i = 0; i < 20 && loader.get() != null; i++) {
            System.gc();
            Thread.sleep(20);
        }
        assertThat(loader.get()).isNull();
    }

    private static WeakReference<ClassLoader> useAndDrop() throws ReflectiveOperationException {
        ClassLoader loader = new RestartLoader();
        Supplier<?> application = (Supplier<?>)
                loader.loadClass(Reloaded.class.getName()).getConstructor().newInstance();
        assertThat(application.getClass().getClassLoader()).isSameAs(loader);
        assertThat(application.get()).isEqualTo(json("{'type':'leaf','mail':'a@example.com','kind':'small','size':1}"));
        return new WeakReference<>(loader);
    }

    /** Loads the application's classes anew and leaves libraries to its parent, as DevTools does. */
    private static final class RestartLoader extends ClassLoader {

        RestartLoader() {
            super(Reloaded.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(Reloaded.class.getName())) {
                return super.loadClass(name, resolve);
            }
            Class<?> known = findLoadedClass(name);
            if (known != null) {
                return known;
            }
            try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
