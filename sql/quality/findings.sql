-- Everything wrong or doubtful that reading, harmonizing, checking and projecting came upon.
CREATE TABLE quality.findings AS
SELECT
    severity,  -- error (data was set aside), warning (kept, but doubtful) or info (a choice was made).
    month,  -- The month concerned, if there is one.
    file_name,
    message,  -- What was found, and what to do next.
    step,  -- The step of the pipeline that found it.
    code,  -- The kind of finding. Unlike the message, it stays the same from release to release.
    message_es
FROM ledger.findings
ORDER BY list_position(['error', 'warning', 'info'], severity), month NULLS FIRST, file_name, message, step;
