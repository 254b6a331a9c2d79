"""Makes an error or an interrupt stop Run All. `deno task lab` gives this class to Jupyter's server.

JupyterLab sends all the cells at once, and expects the kernel to drop the rest when one fails. Deno's kernel runs them
all. So the server holds the cells back, passes them on one at a time, and drops the rest itself. A cell can fail before
the next has arrived, so it also drops those that were sent with the failed one. It goes by the browser's timestamps,
which a slow network or a busy server cannot spread out.
"""

from collections import deque, namedtuple
from datetime import timedelta

from jupyter_client.jsonutil import parse_date
from jupyter_server.services.kernels.connection.base import deserialize_msg_from_ws_v1, serialize_msg_to_ws_v1
from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection

# What JupyterLab 4 speaks. Other clients' messages pass straight through.
PROTOCOL = "v1.kernel.websocket.jupyter.org"

# Requests that follow each other this closely belong to one Run All.
SAME_RUN = timedelta(seconds=0.5)

# Deno reports an interrupt as a failure to read the cell's value.
INTERRUPT_SIGN = b"invalid type: null, expected struct EvaluateResponse"
INTERRUPTED = {
    "ename": "Interrupted",
    "evalue": "the cell was stopped",
    "traceback": ["Interrupted: the cell was stopped. The variables of earlier cells are kept."],
}

Request = namedtuple("Request", "header content message")


def sent_at(request):
    return parse_date(request.header["date"])


class StopOnError(ZMQChannelsWebsocketConnection):
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.requests = deque()  # The kernel has only the first.
        self.failed_run = None  # When the last request of a run that failed was sent.

    def handle_incoming_message(self, message):
        if self.subprotocol != PROTOCOL:
            return super().handle_incoming_message(message)
        _, parts = deserialize_msg_from_ws_v1(message)
        header = self.session.unpack(parts[0])
        if header["msg_type"] != "execute_request":
            return super().handle_incoming_message(message)
        request = Request(header, self.session.unpack(parts[3]), message)
        if self.failed_run and abs(sent_at(request) - self.failed_run) < SAME_RUN:
            return self.abort(request)
        self.requests.append(request)
        if len(self.requests) == 1:
            super().handle_incoming_message(message)

    def handle_outgoing_message(self, stream, message):
        _, (_, header, _, _, content, *_) = self.session.feed_identities(message)
        kind = self.session.unpack(header)["msg_type"]
        if self.subprotocol == PROTOCOL and kind in ("error", "execute_reply") and INTERRUPT_SIGN in content:
            reworded = self.session.pack(self.session.unpack(content) | INTERRUPTED)
            message = [reworded if part is content else part for part in message]
        super().handle_outgoing_message(stream, message)
        if not self.requests or kind != "execute_reply":
            return
        finished = self.requests.popleft()
        if self.session.unpack(content)["status"] == "error" and finished.content.get("stop_on_error", True):
            self.failed_run = sent_at(finished)
            self.abort_the_rest()
        if self.requests:
            super().handle_incoming_message(self.requests[0].message)

    def on_kernel_restarted(self):
        self.abort_the_rest()
        super().on_kernel_restarted()

    def abort_the_rest(self):
        while self.requests:
            self.abort(self.requests.popleft())

    def abort(self, request):
        self.failed_run = sent_at(request)
        self.answer(request, "shell", "execute_reply", {"status": "aborted"})
        self.answer(request, "iopub", "status", {"execution_state": "idle"})

    def answer(self, request, channel, kind, content):
        message = self.session.msg(kind, content=content, parent=request.header)
        self.write_message(serialize_msg_to_ws_v1(message, channel, self.session.pack), binary=True)
