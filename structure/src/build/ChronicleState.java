import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import net.openhft.chronicle.values.ValueModel;

/**
 * A step of the build. Chronicle Map writes and compiles one class at first use unless it finds
 * that class on the class path. Doing it here saves each process over a second, and the need for a
 * JDK.
 */
public final class ChronicleState {
  private ChronicleState() {}

  /** Takes a folder for the source, and the folder of the compiled classes. */
  public static void main(String[] folders) throws Exception {
    String name = "VanillaGlobalMutableState$$Native";
    // Not initialised, which would compile the class in memory.
    Class<?> state =
        Class.forName(
            "net.openhft.chronicle.hash.VanillaGlobalMutableState",
            false,
            ValueModel.class.getClassLoader());
    Method generate =
        Class.forName("net.openhft.chronicle.values.Generators")
            .getDeclaredMethod("generateNativeClass", ValueModel.class, String.class);
    generate.setAccessible(true);
    Path source = Files.createDirectories(Path.of(folders[0])).resolve(name + ".java");
    Files.writeString(source, (String) generate.invoke(null, ValueModel.acquire(state), name));
    String[] options = {
      "--release", "17", "-proc:none", "-nowarn", "-d", folders[1], source.toString()
    };
    System.exit(ToolProvider.getSystemJavaCompiler().run(null, null, null, options));
  }
}
