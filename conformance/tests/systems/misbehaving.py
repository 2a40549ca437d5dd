"""A system that answers any margin_call with one call for 100, or misbehaves as its argument says.

It always behaves where `agreement.edition` is "calm", so a test can see it recover.
"""

import json
import os
import signal
import subprocess
import sys
import time

ABOUT = {"name": "misbehaving", "version": "1", "protocol": 1, "editions": ["ema-2020"]}
GROUP = {
    "group": "derivatives",
    "net_exposure": "100.00",
    "adjusted_net_exposure": "100.00",
    "transfer": {"from": "B", "to": "A", "amount": "100.00"},
}
RESULT = json.dumps({"groups": [GROUP]})
#: What follows the id in a reply that is well framed.
BODIES = {
    "sound": f'"result": {RESULT}',
    "numbers": '"result": ' + RESULT.replace('"100.00"', "100.010"),
    "numbers just too far": '"result": ' + RESULT.replace('"100.00"', "100.01000000000000000001"),
    "null result": '"result": null',
    "empty result": '"result": {}',
    "missing group": '"result": {"groups": []}',
    "extra group": '"result": ' + json.dumps({"groups": [GROUP, GROUP | {"group": "repos"}]}),
    "nan": '"result": ' + RESULT.replace('"100.00"', "NaN"),
    "nan as text": '"result": ' + RESULT.replace("100.00", "NaN"),
    "repeated key": f'"result": null, "result": {RESULT}',
    "surrogate": '"error": {"code": 1, "message": "\\ud800"}',
    "deep": '"result": ' + "[" * 100_000 + "]" * 100_000,
    "both": f'"result": {RESULT}, "error": {{"code": 1}}',
    "neither": f'"answer": {RESULT}',
    "no code": '"error": {"code": "1", "message": "no"}',
    "refuses": '"error": {"code": 1, "message": "no", "data": {"reason": "missing"}}',
    "unsupported": '"error": {"code": -32601, "message": "no"}',
    "fails": '"error": {"code": -32000, "message": "database is down"}',
}


def reply(request_id, how):
    return f'{{"jsonrpc": "2.0", "id": {json.dumps(request_id)}, {BODIES[how]}}}'.encode()


def write(data):
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


def leave_a_grandchild():
    sleeper = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])
    print("pids", os.getpid(), sleeper.pid, file=sys.stderr, flush=True)
    return [os.getpid(), sleeper.pid]


def misbehave(how, request_id):
    print("last words", file=sys.stderr, flush=True)
    match how:
        case "hang":
            time.sleep(60)
        case "hang with a grandchild":
            leave_a_grandchild()
            time.sleep(60)
        case "exit with a grandchild":
            leave_a_grandchild()
            sys.exit(4)
        case "crash":
            raise RuntimeError("out of cheese")
        case "killed":
            os.kill(os.getpid(), signal.SIGKILL)
        case "exit":
            sys.exit(0)
        case "closes output":
            os.close(1)
            time.sleep(60)
        case "banner":
            write(b"\x1b[2JAcme 4.2 ready\n" + reply(request_id, "sound") + b"\n")
        case "invalid bytes":
            write(b"\xff\xfe\x80\n")
        case "no line end":
            write(reply(request_id, "sound"))
        case "endless line":
            while True:
                write(b"x" * 65536)
        case "endless blank lines":
            while True:
                write(b"\n" * 4096)
        case "endless flood":
            while True:
                sys.stderr.write("noise " * 1000 + "last words\n")
        case "flood":
            sys.stderr.write("noise\n" * 1_000_000)
            write(reply(request_id, "sound") + b"\n")
        case "wrong id":
            write(reply(request_id + 1, "sound") + b"\n")
        case "true id":
            write(reply(True, "sound") + b"\n")
        case "windows":
            write(b"\r\n\xef\xbb\xbf" + reply(request_id, "sound") + b"\r\n")
        case _:
            write(reply(request_id, how) + b"\n")


def main(how):
    if how == "slow start":
        time.sleep(0.8)
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if request["method"] == "describe":
            about = ABOUT | {"questions": ["margin_call"], "pids": [os.getpid()]}
            if how == "will not leave":
                about["pids"] = leave_a_grandchild()
            write(json.dumps({"id": request["id"], "result": about}).encode() + b"\n")
            if how == "deaf":
                time.sleep(60)
        elif request["params"]["agreement"]["edition"] == "calm":
            write(reply(request["id"], "sound") + b"\n")
        else:
            misbehave("hang" if how == "will not leave" else how, request["id"])
    if how == "will not leave":
        time.sleep(60)


if __name__ == "__main__":
    main(sys.argv[1])
