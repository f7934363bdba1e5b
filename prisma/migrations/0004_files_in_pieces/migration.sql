CREATE TABLE "BlobPiece" (
    "hash" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "BlobPiece_pkey" PRIMARY KEY ("hash","position")
);
ALTER TABLE "BlobPiece" ADD CONSTRAINT "BlobPiece_hash_fkey" FOREIGN KEY ("hash") REFERENCES "Blob"("hash") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Deck" ADD COLUMN "fileBlob" TEXT;
ALTER TABLE "Material" ADD COLUMN "textBlob" TEXT;
ALTER TABLE "RawSource" ADD COLUMN "blob" TEXT, ADD COLUMN "sizeBytes" INTEGER;

-- Stores a blob in pieces of 256 KiB, under the given name or else its hash, and returns that.
CREATE FUNCTION store_in_pieces(content BYTEA, given TEXT) RETURNS TEXT LANGUAGE plpgsql AS $function$
DECLARE
    -- Joining unpacks the stored value once. Otherwise that would be done again for each piece.
    whole BYTEA := content || ''::bytea;
    name TEXT := coalesce(given, encode(sha256(whole), 'hex'));
BEGIN
    INSERT INTO "Blob" ("hash", "bytes") VALUES (name, substring(whole FROM 1 FOR 262144))
    ON CONFLICT ("hash") DO UPDATE SET "bytes" = excluded."bytes";
    FOR piece IN 1 .. (length(whole) - 1) / 262144 LOOP
        INSERT INTO "BlobPiece" VALUES (name, piece, substring(whole FROM piece * 262144 + 1 FOR 262144))
        ON CONFLICT DO NOTHING;
    END LOOP;
    RETURN name;
END $function$;

SELECT count(store_in_pieces("bytes", "hash")) FROM "Blob" WHERE octet_length("bytes") > 262144;

-- A deck's file is shared with nothing, so its name is random.
UPDATE "Deck" SET "fileBlob" = store_in_pieces("file", encode(sha256(uuid_send(gen_random_uuid())), 'hex')), "file" = NULL
WHERE "file" IS NOT NULL;

-- A dropped column keeps its values on the disk, so they are emptied first.
UPDATE "RawSource" SET "blob" = store_in_pieces("bytes", NULL), "sizeBytes" = octet_length("bytes"), "bytes" = '';

UPDATE "Material" SET "textBlob" = store_in_pieces(convert_to("text", 'UTF8'), NULL), "text" = substring("text" FROM 1 FOR 100000)
WHERE octet_length("text") > 100000 AND length("text") > 100000;

UPDATE "OwnCourse" SET "course" = jsonb_build_object('blob', store_in_pieces(convert_to("course"::text, 'UTF8'), NULL))
WHERE octet_length("course"::text) > 1000000;
UPDATE "Class" SET "course" = jsonb_build_object('blob', store_in_pieces(convert_to("course"::text, 'UTF8'), NULL))
WHERE octet_length("course"::text) > 1000000;

DROP FUNCTION store_in_pieces;
ALTER TABLE "Deck" DROP COLUMN "file";
ALTER TABLE "RawSource" DROP COLUMN "bytes", ALTER COLUMN "blob" SET NOT NULL, ALTER COLUMN "sizeBytes" SET NOT NULL;
