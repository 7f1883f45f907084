package org.lvd.bench.peers;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lvd.bench.jvm.Program;
import org.lvd.bench.workload.Contender;
import org.lvd.bench.workload.Script;
import org.lvd.bench.workload.Step;

/** A running C driver. It times its own steps, and sleeps on its input between laps. */
final class PllProcess implements Contender {
  private final Script script;
  private final Process process;
  private final Writer requests;
  private final BufferedReader replies;
  private final Step preparation;

  PllProcess(Path driver, Problem problem, Scaling scaling) {
    script = problem.script();
    try {
      process = Program.of(List.of(driver.toString())).start(false);
    } catch (IOException failure) {
      throw new PeerException("its driver does not start: " + failure.getMessage(), failure);
    }
    requests = process.outputWriter(US_ASCII);
    replies = process.inputReader(US_ASCII);
    try {
      new PllInput(requests, scaling).write(problem);
    } catch (IOException failure) {
      throw stopped(failure);
    }
    preparation = ask('P').get(0);
  }

  @Override
  public Step preparation() {
    return preparation;
  }

  @Override
  public Script script() {
    return script;
  }

  @Override
  public List<Step> lap() {
    return ask('L');
  }

  private List<Step> ask(char request) {
    try {
      requests.write(request);
      requests.flush();
      String reply = replies.readLine();
      if (reply == null) {
        throw new IOException("no reply");
      }
      String[] words = reply.strip().split(" ", -1);
      List<Step> steps = new ArrayList<>();
      for (int word = 0; word < words.length; word += 3) {
        steps.add(
            new Step(
                parse(words[word]), parse(words[word + 1]), Integer.parseInt(words[word + 2])));
      }
      return steps;
    } catch (IOException failure) {
      throw stopped(failure);
    }
  }

  private static double parse(String printed) {
    return Double.parseDouble(printed.replace("inf", "Infinity").replace("nan", "NaN"));
  }

  private PeerException stopped(IOException failure) {
    String said = process.errorReader(US_ASCII).lines().findFirst().orElse("no message");
    int status = Program.statusOf(process);
    return new PeerException("its driver stopped with status " + status + ": " + said, failure);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
