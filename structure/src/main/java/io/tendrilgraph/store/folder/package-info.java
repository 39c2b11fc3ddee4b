/**
 * Checks and backups. Internal.
 *
 * <p>Both only read a folder, and take no lock, so any process may run them while another owns it.
 * They rest on three facts: the manifest is replaced atomically, a file that it names is at most
 * appended to, and a file that is open can still be read after its owner has deleted it. (On
 * Windows the owner cannot delete it, and tries again later.)
 */
package io.tendrilgraph.store.folder;
