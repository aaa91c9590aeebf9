#include <omp.h>

#include <csignal>
#include <cstdio>

#include "app/commands.hpp"
#include "app/serve/http/server.hpp"
#include "app/serve/site.hpp"
#include "app/terminal.hpp"
#include "postprocess/files/json.hpp"
#include "postprocess/files/vtk.hpp"

namespace chipheat {
namespace {

/// Holds Ctrl-C and the request to terminate back, for `sigwait`, in this thread and all that it starts.
sigset_t hold_stop_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGINT);
  sigaddset(&signals, SIGTERM);
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  return signals;
}

}  // namespace

ExitCode serve_command(const Arguments& arguments) {
  // OpenMP's threads do not survive the fork of a worker, and the browser needs a core too.
  omp_set_num_threads(1);
  serve::Site site(arguments.file.empty() ? std::nullopt : std::optional(load_case(arguments)),
                   arguments.units, vtu_text);
  serve::Worker worker([&](const serve::Question& question) { return site.reply(question); }, {});
  const sigset_t stop_signals = hold_stop_signals();
  if (const serve::Reply first = worker.ask({}); first.status != serve::Status::ok)
    throw NoSolution(first.body);

  const serve::Server server(arguments.port, worker);
  print_text({.json = arguments.json}, server.address());
  print_json(arguments, Json().set("address", server.address()).dump_compact());
  if (std::fflush(stdout) != 0) return system_failure;
  print_warnings(arguments, site.warnings());
  print_note(arguments, "Open this address in a browser. Ctrl-C ends the server.");
  int caught = 0;
  sigwait(&stop_signals, &caught);
  return done;
}

}  // namespace chipheat
