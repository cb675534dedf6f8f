import { test as teardown } from "@playwright/test";
import { remove } from "../support/scratch";
import { FIXTURE } from "../support/test";

teardown("remove the fixture", () => remove(FIXTURE));
