package org.topbench.solver.classes;

import java.lang.reflect.InvocationTargetException;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import org.topbench.solver.model.InvalidInputException;

/** A user's class, named as {@code class:NAME}. */
public final class UserClass {
  private static final String PREFIX = "class:";

  private UserClass() {}

  public static boolean isNamedBy(String text) {
    return text.strip().toLowerCase(Locale.ROOT).startsWith(PREFIX);
  }

  /** Returns the NAME of {@code class:NAME}. */
  public static String nameIn(String text) {
    return text.strip().substring(PREFIX.length()).strip();
  }

  public static String canonical(String text) {
    return PREFIX + nameIn(text);
  }

  /** Asks a user's object for a number. If it throws, the error names its own line that did. */
  public static <T, A> double ask(T own, A argument, ToDoubleBiFunction<T, A> question) {
    try {
      return question.applyAsDouble(own, argument);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      throw new InvalidInputException(
          String.valueOf(
              new HeuristicFailure(PREFIX + own.getClass().getName(), thrown).getMessage()),
          thrown);
    }
  }

  /**
   * Returns a new object of the class.
   *
   * @throws InvalidInputException if the class is missing, is of another kind or fails to start
   */
  public static <T> T create(String text, Class<T> kind) {
    String name = nameIn(text);
    try {
      // Not initialised yet, so that no code runs of a class that turns out to be something else.
      Class<?> type = Class.forName(name, false, Thread.currentThread().getContextClassLoader());
      if (!kind.isAssignableFrom(type)) {
        throw new InvalidInputException("class " + name + " does not implement " + kind.getName());
      }
      return type.asSubclass(kind).getConstructor().newInstance();
    } catch (ClassNotFoundException missing) {
      throw new InvalidInputException(
          "class '"
              + name
              + "' is not on the class path; set TOPBENCH_CLASSPATH to its folder or jar",
          missing);
    } catch (InvocationTargetException | ExceptionInInitializerError failed) {
      throw new InvalidInputException(
          "class " + name + " failed to start: " + failed.getCause(), failed);
    } catch (ReflectiveOperationException unusable) {
      throw new InvalidInputException(
          "class " + name + " must be public, with a public constructor that takes no arguments",
          unusable);
    } catch (LinkageError broken) {
      throw new InvalidInputException("class " + name + " cannot be loaded: " + broken, broken);
    }
  }
}
