package org.lvd.bench.release;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes what a user's code may rely on in a class, one line for each fact. */
final class Signatures {
  private Signatures() {}

  static boolean isApi(Class<?> type) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!isPublic(outer.getModifiers())) {
        return false;
      }
    }
    return !type.getName().startsWith("org.lvd.bench.") && !type.getName().contains(".internal.");
  }

  static Stream<String> of(Class<?> type) {
    List<String> facts = new ArrayList<>(List.of(kind(type)));
    if (!isFinal(type.getModifiers()) && !type.isSealed()) {
      facts.add("can be extended");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(
            parent -> !parent.equals(Object.class) && !parent.getTypeName().contains(".internal."))
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> !member.isSynthetic())
        .filter(member -> isPublic(member.getModifiers()) || isProtected(member.getModifiers()))
        .forEach(member -> facts.add(describe(member).replace(type.getName() + ".", "")));
    return facts.stream().map(fact -> type.getName() + ": " + fact);
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    return isAbstract(type.getModifiers()) && !type.isEnum() ? "abstract class" : "class";
  }

  /** Leaves out the modifiers that a caller cannot notice. */
  private static String describe(Member member) {
    String declaration;
    if (member instanceof Field field) {
      declaration = field.toGenericString();
    } else if (member instanceof Method method) {
      declaration = method.toGenericString();
    } else {
      declaration = ((Constructor<?>) member).toGenericString();
    }
    return declaration.replaceAll("\\b(public|final|synchronized|abstract|default) ", "");
  }
}
