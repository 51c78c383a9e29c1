"""geocheck serve"""

import argparse
import os
import socket

from checker.audit.checking import library_at
from checker.audit.waivers import Waivers
from checker.base.language import say
from checker.base.machine import cores
from checker.cli import common
from checker.intake.extras import extra


def add_to(commands: common.Commands) -> None:
    parser = commands.add_parser("serve")
    parser.add_argument("--port", type=int, default=8000)
    parser.add_argument("--host", default="127.0.0.1")
    parser.add_argument("--allow-host", action="append", default=[], metavar="NAME")
    parser.add_argument("--queue", type=int, default=32, metavar="N")
    common.add_workers(parser, seconds=120)
    common.add_language(parser)
    common.add_rules(parser)
    common.add_waivers(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    with extra("serve"):
        from checker.web.app import application
        from checker.web.desk import Settings
        from checker.web.guard import host_name, is_loopback
        from checker.web.server import Server

    token = os.environ.get("GEOCHECK_TOKEN", "").strip() or None
    if not (token or is_loopback(options.host)):
        raise common.refusal(say("web.token_needed"))
    # Two workers at least, so that one heavy request blocks no other.
    count = options.jobs or max(2, cores())
    named = frozenset(host_name(name.rpartition("://")[2].rstrip("/")) for name in options.allow_host) - {""}
    hosts = named if named or is_loopback(options.host) else None
    library, waivers, queue = library_at(options.rules), Waivers.at(options.waivers), max(options.queue, 0)
    app = application(Settings(library, count, queue, options.timeout, token, options.memory, hosts, waivers))
    is_v6 = ":" in options.host
    try:
        listener = socket.create_server(
            (options.host, options.port), family=socket.AF_INET6 if is_v6 else socket.AF_INET
        )
    except (OSError, OverflowError) as error:
        raise common.refusal(say("web.cannot_listen", cause=error)) from error
    host = f"[{options.host}]" if is_v6 else options.host
    print(f"http://{host}:{listener.getsockname()[1]}/" + (f"?lang={options.lang}" if options.lang else ""), flush=True)
    Server(app).run([listener])
    return 0
