"""A child and all its descendants, which end together, and end with the harness however it dies."""

import contextlib
import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from subprocess import DEVNULL, PIPE

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    _kernel = ctypes.WinDLL("kernel32")
    _kernel.CreateJobObjectW.restype = _kernel.OpenProcess.restype = wintypes.HANDLE
    _EXTENDED_LIMITS, _KILL_ON_JOB_CLOSE, _SET_QUOTA_AND_TERMINATE = 9, 0x2000, 0x0101

    class ProcessGroup:
        """A job object, which Windows empties when its last handle closes."""

        def __init__(self, command: Sequence[str]) -> None:
            self.leader = subprocess.Popen(
                command,
                bufsize=0,
                stdin=PIPE,
                stdout=PIPE,
                stderr=PIPE,
                creationflags=subprocess.CREATE_NEW_PROCESS_GROUP,
            )
            self._job = wintypes.HANDLE(_kernel.CreateJobObjectW(None, None))
            # JOBOBJECT_EXTENDED_LIMIT_INFORMATION, all zero but for LimitFlags.
            limits = (wintypes.DWORD * (36 if sys.maxsize > 2**32 else 28))()
            limits[4] = _KILL_ON_JOB_CLOSE
            _kernel.SetInformationJobObject(
                self._job, _EXTENDED_LIMITS, limits, ctypes.sizeof(limits)
            )
            child = _kernel.OpenProcess(_SET_QUOTA_AND_TERMINATE, False, self.leader.pid)
            _kernel.AssignProcessToJobObject(self._job, wintypes.HANDLE(child))
            _kernel.CloseHandle(wintypes.HANDLE(child))

        def kill(self) -> None:
            _kernel.CloseHandle(self._job)
            self.leader.kill()
            self.leader.wait()

else:
    # Its input closes when the harness dies, even of a signal that no handler could catch.
    _KEEPER = ("/bin/sh", "-c", 'read -r group && { read -r _; kill -s KILL -- "-$group"; }')

    class ProcessGroup:
        """A session of its own, watched by a keeper."""

        def __init__(self, command: Sequence[str]) -> None:
            self._keeper = subprocess.Popen(
                _KEEPER,
                bufsize=0,
                stdin=PIPE,
                stdout=DEVNULL,
                stderr=DEVNULL,
                start_new_session=True,
            )
            assert self._keeper.stdin
            try:
                self.leader = subprocess.Popen(
                    command, bufsize=0, stdin=PIPE, stdout=PIPE, stderr=PIPE, start_new_session=True
                )
            except BaseException:
                self._keeper.communicate()
                raise
            self._keeper.stdin.write(b"%d\n" % self.leader.pid)

        def kill(self) -> None:
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(self.leader.pid, signal.SIGKILL)
            self._keeper.kill()
            self._keeper.communicate()
            with contextlib.suppress(subprocess.TimeoutExpired):
                self.leader.wait(5)  # another user's process may be beyond our signal
