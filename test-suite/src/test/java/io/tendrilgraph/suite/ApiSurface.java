package io.tendrilgraph.suite;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.TypeUtils;

/**
 * Describes what a compiled program can depend on in a class, one fact to a line. A compatible
 * change only adds facts, and an incompatible one loses at least one.
 *
 * <p>To record a release, run {@link #main} on that release's class path, with the names of its
 * public classes as arguments.
 */
final class ApiSurface {
  private ApiSurface() {}

  public static void main(String[] classNames) throws ClassNotFoundException {
    for (String name : classNames) {
      record(Class.forName(name)).forEach(System.out::println);
    }
  }

  /** A class's facts, without the members that the JDK declares, since those vary with it. */
  static List<String> record(Class<?> type) {
    List<String> lines = new ArrayList<>(List.of(type.getName()));
    for (String fact :
        facts(type, member -> !member.getDeclaringClass().getName().startsWith("java."))) {
      lines.add("  " + fact);
    }
    Arrays.stream(type.getDeclaredClasses())
        .filter(nested -> isVisible(nested.getModifiers(), type))
        .sorted((a, b) -> a.getName().compareTo(b.getName()))
        .forEach(nested -> lines.addAll(record(nested)));
    return lines;
  }

  /** The recorded facts that no longer hold, each after the name of its class. */
  static List<String> broken(List<String> recorded) {
    List<String> broken = new ArrayList<>();
    String name = "";
    Collection<String> facts = List.of();
    for (String line : recorded) {
      if (!line.startsWith(" ")) {
        name = line;
        facts = factsOf(name);
      } else if (!facts.contains(line.strip())) {
        broken.add(name + ": " + line.strip());
      }
    }
    return broken;
  }

  private static Collection<String> factsOf(String className) {
    try {
      return facts(Class.forName(className), member -> true);
    } catch (ClassNotFoundException removed) {
      return List.of();
    }
  }

  private static SortedSet<String> facts(Class<?> type, Predicate<Member> wanted) {
    SortedSet<String> facts = new TreeSet<>();
    int modifiers = type.getModifiers();
    facts.add(
        Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
            + (type.isInterface() ? " interface" : type.isEnum() ? " enum" : " class")
            + typeParameters(type.getTypeParameters()));
    addSupertypes(type, facts);
    List<Member> members = members(type);
    if (isExtensible(type)) {
      // One line for them all, because a further abstract method breaks every subclass.
      facts.add(
          "extensible by implementing "
              + members.stream()
                  .filter(member -> Modifier.isAbstract(member.getModifiers()))
                  .map(member -> describe(member, type))
                  .sorted()
                  .toList());
    }
    if (!Modifier.isAbstract(modifiers)) {
      facts.add("not abstract");
    }
    for (Member member : members.stream().filter(wanted).toList()) {
      facts.add(describe(member, type));
      if (!Modifier.isFinal(member.getModifiers())) {
        if (member instanceof Field) {
          facts.add("assignable " + member.getName());
        } else if (member instanceof Method method && isExtensible(type)) {
          facts.add("overridable " + method.getName() + parameters(method));
        }
      }
    }
    return facts;
  }

  /** Tendril's own supertypes are internal, and only their members count, but for its errors. */
  private static void addSupertypes(Class<?> type, Collection<String> facts) {
    List<Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
      supertypes.add(type.getGenericSuperclass());
    }
    for (Type supertype : supertypes) {
      Class<?> raw =
          (Class<?>)
              (supertype instanceof ParameterizedType generic ? generic.getRawType() : supertype);
      if (!raw.getName().startsWith("io.tendrilgraph.") || Throwable.class.isAssignableFrom(raw)) {
        facts.add("is a " + supertype.getTypeName());
      }
      addSupertypes(raw, facts);
    }
  }

  /** The constructors, methods and fields that a caller or a subclass sees, inherited ones too. */
  private static List<Member> members(Class<?> type) {
    List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    members.addAll(List.of(type.getMethods()));
    members.addAll(List.of(type.getFields()));
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      Stream.<Member>concat(
              Stream.of(owner.getDeclaredMethods()), Stream.of(owner.getDeclaredFields()))
          .filter(member -> Modifier.isProtected(member.getModifiers()))
          .forEach(members::add);
    }
    members.removeIf(member -> !isVisible(member.getModifiers(), type));
    return members;
  }

  private static boolean isVisible(int modifiers, Class<?> owner) {
    return Modifier.isPublic(modifiers) || (Modifier.isProtected(modifiers) && isExtensible(owner));
  }

  private static boolean isExtensible(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
  }

  /** An inherited member shows the class's type arguments, as it would if it were overridden. */
  private static String describe(Member member, Class<?> type) {
    String text = describe(member);
    Map<TypeVariable<?>, Type> arguments =
        TypeUtils.getTypeArguments(type, member.getDeclaringClass());
    for (TypeVariable<?> variable : member.getDeclaringClass().getTypeParameters()) {
      Type argument = variable;
      while (argument instanceof TypeVariable<?> unresolved && arguments.containsKey(unresolved)) {
        argument = arguments.get(unresolved);
      }
      text =
          text.replaceAll(
              "(?<![\\w.$])" + variable.getName() + "\\b",
              Matcher.quoteReplacement(argument.getTypeName()));
    }
    return text;
  }

  private static String describe(Member member) {
    int shown = member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC);
    String modifiers = Modifier.toString(shown);
    if (member instanceof Field field) {
      return "field %s: %s %s%s"
          .formatted(
              field.getName(), modifiers, field.getGenericType().getTypeName(), constant(field));
    }
    Executable executable = (Executable) member;
    List<String> thrown =
        Arrays.stream(executable.getGenericExceptionTypes())
            .map(Type::getTypeName)
            .sorted()
            .toList();
    return (member instanceof Constructor ? "constructor" : "method " + member.getName())
        + parameters(executable)
        + ": "
        + modifiers
        + typeParameters(executable.getTypeParameters())
        + (member instanceof Method method ? " " + method.getGenericReturnType().getTypeName() : "")
        + (thrown.isEmpty() ? "" : " throws " + String.join(", ", thrown));
  }

  /** The compiler copies a constant's value into the programs that use it. */
  private static String constant(Field field) {
    int constant = Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL;
    if ((field.getModifiers() & constant) != constant
        || !(field.getType().isPrimitive() || field.getType() == String.class)) {
      return "";
    }
    try {
      field.setAccessible(true);
      return " = " + field.get(null);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot read " + field, e);
    }
  }

  private static String parameters(Executable executable) {
    String list =
        Arrays.stream(executable.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", "));
    return "(" + (executable.isVarArgs() ? list.replaceAll("\\[]$", "...") : list) + ")";
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable.getName() + " extends " + bounds(variable))
            .collect(Collectors.joining(", ", " <", ">"));
  }

  private static String bounds(TypeVariable<?> variable) {
    return Arrays.stream(variable.getBounds())
        .map(Type::getTypeName)
        .collect(Collectors.joining(" & "));
  }
}
