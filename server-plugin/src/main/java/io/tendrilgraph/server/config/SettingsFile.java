package io.tendrilgraph.server.config;

import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.service.SettingNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.Constructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.introspector.Property;
import org.yaml.snakeyaml.introspector.PropertyUtils;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Reads {@link ServerSettings} from YAML, in which <code>${env:NAME}</code> names a variable. */
public final class SettingsFile {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{env:(\\w+)}");

  /** Stock settings that would have no effect here, which is worse than an error. */
  private static final Set<String> STOCK_ONLY =
      Set.of(
          "authenticationHandler",
          "authorization",
          "channelizer",
          "closeSessionPostGraphOp",
          "graphManager",
          "graphs",
          "maxParameters",
          "maxSessionTaskQueueSize",
          "processors",
          "scriptEngines",
          "sessionLifetimeTimeout",
          "strictTransactionManagement",
          "useCommonEngineForSessions",
          "useGlobalFunctionCacheForSessions");

  private SettingsFile() {}

  public static ServerSettings read(Path file, Map<String, String> environment) {
    try (InputStream in = Files.newInputStream(file)) {
      ServerSettings settings = new Yaml(new SettingsConstructor(environment)).load(in);
      return settings == null ? new ServerSettings() : settings;
    } catch (IOException e) {
      throw SetupException.unreadable("The settings file " + file, e);
    } catch (YAMLException | SetupException e) {
      throw new SetupException(file + describe(e), e);
    }
  }

  /** The reader's own messages quote the file over several lines, secrets included. */
  private static String describe(Exception failure) {
    String place = "";
    String problem = "";
    for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
      if (cause instanceof MarkedYAMLException marked) {
        if (marked.getProblemMark() != null) {
          place = ", line " + (marked.getProblemMark().getLine() + 1);
        }
        problem = marked.getProblem();
      } else if (cause instanceof NumberFormatException) {
        problem = "a whole number is needed here";
      } else {
        problem = String.valueOf(cause.getMessage());
      }
    }
    return place + ": " + problem;
  }

  private static final class SettingsConstructor extends Constructor {
    private final Map<String, String> environment;

    SettingsConstructor(Map<String, String> environment) {
      super(ServerSettings.class, withoutDuplicateKeys());
      this.environment = environment;
      setPropertyUtils(new KnownSettings());
    }

    private static LoaderOptions withoutDuplicateKeys() {
      LoaderOptions options = new LoaderOptions();
      options.setAllowDuplicateKeys(false);
      return options;
    }

    /** A setting with no value, such as a block whose lines are comments, keeps its default. */
    @Override
    protected void flattenMapping(MappingNode node, boolean forceStringKeys) {
      super.flattenMapping(node, forceStringKeys);
      node.getValue().removeIf(SettingsConstructor::hasNoValue);
    }

    private static boolean hasNoValue(NodeTuple setting) {
      return setting.getValueNode().getTag().equals(Tag.NULL);
    }

    @Override
    protected String constructScalar(ScalarNode node) {
      return VARIABLE
          .matcher(node.getValue())
          .replaceAll(variable -> Matcher.quoteReplacement(lookUp(variable.group(1))));
    }

    private String lookUp(String name) {
      String value = environment.get(name);
      if (value == null || value.isEmpty()) {
        throw new SetupException("the environment variable " + name + " is not set");
      }
      return value;
    }
  }

  private static final class KnownSettings extends PropertyUtils {
    @Override
    public Property getProperty(Class<?> type, String name) {
      if (STOCK_ONLY.contains(name)) {
        throw new SetupException("'" + name + "' is a setting of the stock Gremlin Server only");
      }
      List<String> names =
          getProperties(type).stream()
              .map(Property::getName)
              .filter(known -> !STOCK_ONLY.contains(known))
              .toList();
      if (!names.contains(name)) {
        String nearest = Spelling.nearest(name, names);
        throw new SetupException(
            "there is no setting '"
                + name
                + "' here"
                + (name.startsWith(SettingNames.PREFIX)
                    ? "; it goes in the 'graph' block"
                    : nearest == null ? "" : "; did you mean '" + nearest + "'?"));
      }
      return super.getProperty(type, name);
    }
  }
}
