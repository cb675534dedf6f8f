openapi: 3.1.0
info:
  title: Notes
  version: "1.0"
  description: An API that keeps notes. No server runs it, so **Try it** gets no answer.
servers:
  - url: https://api.example.com/v1
security:
  - token: []
tags:
  - name: Notes
    description: A note holds a text or a checklist.
paths:
  /notes:
    get:
      operationId: listNotes
      summary: List notes
      tags: [Notes]
      parameters:
        - name: limit
          in: query
          description: How many notes to give.
          schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
      responses:
        "200":
          description: The notes, newest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Note" } }
    post:
      operationId: createNote
      summary: Create a note
      description: The answer has the `id` by which you can [delete the note](#deleteNote).
      tags: [Notes]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Note" }
      responses:
        "201":
          description: The new note.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Note" }
        "422":
          description: The title is missing or too long.
  /notes/{id}:
    delete:
      operationId: deleteNote
      summary: Delete a note
      tags: [Notes]
      parameters:
        - { name: id, in: path, required: true, schema: { type: string, format: uuid } }
      responses:
        "204":
          description: The note is gone.
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  schemas:
    Note:
      type: object
      required: [title]
      properties:
        id: { type: string, format: uuid, readOnly: true }
        title: { type: string, maxLength: 80, examples: [Shopping] }
        content:
          description: What the note holds.
          oneOf:
            - title: Checklist
              properties:
                items: { type: array, items: { type: string }, examples: [[Tea, Milk]] }
            - title: Text
              type: string
