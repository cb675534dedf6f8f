import { test as teardown } from "@playwright/test";
import { FIXTURE } from "../support/fixture";
import { remove } from "../support/scratch";

teardown("remove the fixture", () => remove(FIXTURE));
