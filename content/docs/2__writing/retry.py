import time


# region retry
def retry(action, tries=3):
    for attempt in range(tries):
        try:
            return action()
        except OSError:
            time.sleep(2**attempt)
    raise TimeoutError
# endregion
